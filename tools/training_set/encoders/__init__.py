"""For each encoder, how its settings are drawn and how it is run."""
