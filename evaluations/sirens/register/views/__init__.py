"""The pages of the register, its import and export, and the protocol."""
