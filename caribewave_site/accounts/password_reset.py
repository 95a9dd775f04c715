"""The one-time link that replaces a forgotten password. Whoever runs the server hands it over: no mail is needed."""

import re

from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator


def reset_token(user: User) -> str:
    """Return a reset link's token. It expires with a new password, a sign-in or PASSWORD_RESET_TIMEOUT."""
    return f"{user.pk}-{default_token_generator.make_token(user)}"


def account_to_reset(token: str) -> User | None:
    found = re.fullmatch(r"([0-9]{1,9})-(.+)", token)
    user = User.objects.filter(pk=found[1]).first() if found else None
    return user if found and default_token_generator.check_token(user, found[2]) else None
