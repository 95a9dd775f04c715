"""The base of every document that is stored as JSON."""

from pydantic import BaseModel, ConfigDict

# Wide enough for any historical tsunami worth replaying, and far from where date arithmetic overflows.
YEARS = range(1600, 2400)


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)
