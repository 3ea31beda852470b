"""What follows from a picture's bit depth, for those who measure it and those who estimate it alike."""


def psnr_cap(depth: int) -> float:
    """What identical pictures score, in dB. It is libvmaf's."""
    return 6.0 * depth + 12
