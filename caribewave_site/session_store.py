"""Django's database sessions, with the query of every request written out. See exercises/frequent.py."""

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        found = Session.objects.raw("SELECT * FROM django_session WHERE session_key = %s", [self.session_key])
        session = next((each for each in found if each.expire_date > timezone.now()), None)
        if session is None:
            self._session_key = None
        return session
