import os


def use_only(data_dir):
    """Point the settings, which must not have been read yet, at this folder and at no outside service."""
    os.environ["CARIBEWAVE_DATA_DIR"] = str(data_dir)
    for name in ("CARIBEWAVE_URL", "CARIBEWAVE_EMAIL_URL", "CARIBEWAVE_SECRET_KEY", "DATABASE_URL", "REDIS_URL"):
        os.environ.pop(name, None)
