"""VP9."""

from nrtrace.codecs.headers.features import FEATURES
from nrtrace.codecs.headers.model_inputs import MODEL_INPUTS
from nrtrace.codecs.vp9.reader import Reader
from nrtrace.pictures.codec import HeaderCodec

VP9 = HeaderCodec(
    name="vp9",
    label="VP9",
    ffmpeg_name="vp9",
    spellings=r"vp9|vp09",
    features=FEATURES,
    model_inputs=MODEL_INPUTS,
    start_reading=Reader,
    shows_last_of_packet=True,
)
