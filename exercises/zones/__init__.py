"""A group's zones: the picker on its page, and the facilitator's page that changes them."""
