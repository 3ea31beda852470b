"""Finding, naming, opening and recognising inputs."""
