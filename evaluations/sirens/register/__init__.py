"""The siren register and protocol: sirens, methods and operators, their maps, and the spoken messages."""
