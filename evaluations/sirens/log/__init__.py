"""The siren log: storing and correcting activations, and finding departures from the protocol."""
