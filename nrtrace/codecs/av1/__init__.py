"""AV1."""

from nrtrace.codecs.av1.reader import Reader
from nrtrace.codecs.headers.features import FEATURES
from nrtrace.codecs.headers.model_inputs import MODEL_INPUTS
from nrtrace.pictures.codec import HeaderCodec

AV1 = HeaderCodec(
    name="av1",
    label="AV1",
    ffmpeg_name="av1",
    spellings=r"av1|av01|aom",
    features=FEATURES,
    model_inputs=MODEL_INPUTS,
    start_reading=Reader,
)
