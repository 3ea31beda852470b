"""The methods, the models that they make, their files, and applying them with numpy.

A method is a record in the `METHODS` of one module, and one line here. Only those that are used are loaded.
"""

DEFAULT_METHOD = "default"
MODULE_OF_METHOD = {
    DEFAULT_METHOD: "default",
    "hybrid": "default",
    "ann": "papers.thesis",
    "linear": "papers.thesis",
    "plsr": "papers.oelbaum",
    "frame-ann": "papers.slanina_frames",
    "intra-linear": "papers.slanina_intra",
    "intra-mlp": "papers.slanina_intra",
    "zeros": "papers.zach",
    "zeros-refit": "papers.zach",
}
