"""Django's authentication backend, under the name that every signed-in session holds."""

from django.contrib.auth.backends import ModelBackend


class Accounts(ModelBackend):
    pass
