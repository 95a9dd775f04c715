from tests.access.roles import STAFF

GETS = dict.fromkeys(["import-timing", "timing-template", "timing-file"], STAFF)
# With no file waiting, opening the preview leads back to the upload.
POSTS = dict.fromkeys(["import-timing", "preview-timing"], STAFF)
FILES = ("timing-template",)
FRAGMENTS = ()
# Parameters of its addresses, made from the play and the route's name.
VALUES = {"sheet_id": lambda play, name: play.exercise.timing_files.create(name="sheet.csv", imported_at=play.now).pk}
