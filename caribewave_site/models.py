from django.db import models


class Pulse(models.Model):
    """A heartbeat: when one of a region's services last showed that it was alive."""

    name = models.CharField(max_length=16, primary_key=True)
    at = models.DateTimeField()
    key_print = models.CharField(max_length=64)  # Tells secret keys apart without revealing them.
