from django.contrib.auth.models import User

from evaluations.models.organisations import Organisation, Standing


def organisation_of(coordinator, *exercises, time_zone="America/Puerto_Rico"):
    organisation = Organisation.objects.create(name="Coastal emergency office", time_zone=time_zone)
    organisation.colleagues.create(user=coordinator, standing=Standing.COORDINATOR)
    for exercise in exercises:
        organisation.hostings.create(exercise=exercise)
    return organisation


def member_of(organisation, name="colleague"):
    user = User.objects.create_user(name)
    organisation.colleagues.create(user=user, standing=Standing.MEMBER)
    return user
