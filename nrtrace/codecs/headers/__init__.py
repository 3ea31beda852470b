"""What VP9 and AV1 share: their quantisers, their reference slots, and the features of their frame headers."""
