"""What the settings rely on: the environment, the data folder, translations and the form renderer."""
