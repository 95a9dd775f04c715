"""Django's database sessions, with the query of every request built once."""

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.utils import timezone

from exercises.prepared import Prepared


@Prepared
def _session(key: str) -> QuerySet[Session]:
    return Session.objects.filter(session_key=key)


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        session = next((each for each in _session(self.session_key) if each.expire_date > timezone.now()), None)
        if session is None:
            self._session_key = None
        return session
