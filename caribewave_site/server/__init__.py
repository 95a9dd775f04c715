"""The web server: the Daphne subclass, body limits, addresses, start-up and the health check."""
