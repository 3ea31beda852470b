"""Made-up text, which has the look of prose or code and belongs to nobody."""

from ..seeds import Random, pick, whole_number

ONSETS = [*"bcdfghlmnprsttvw", "", "", "th", "st", "ch", "pr"]
VOWELS = [*"aaeeeiioou", "ea", "ou"]
ENDINGS = [*"nrstldgy", "", "", "", ""]
KEYWORDS = ["if", "for", "return", "let", "while", "def", "const"]
OPERATORS = [" = ", ".", "(", ", ", " + ", "[", "] ", ") ", " == "]
Token = tuple[str, int]  # its text, and which of TOKEN_CLASSES colours it gets
TOKEN_CLASSES = 5


def word(rng: Random) -> str:
    syllables = pick(rng, [1, 1, 1, 2, 2, 3])
    return "".join(pick(rng, ONSETS) + pick(rng, VOWELS) + pick(rng, ENDINGS) for _ in range(syllables))


def sentence(rng: Random, letters: int) -> str:
    text = word(rng).capitalize()
    while len(text) < letters:
        text += pick(rng, [" "] * 9 + [", "]) + word(rng)
    return text


def title(rng: Random, words: int = 2) -> str:
    return " ".join(word(rng).capitalize() for _ in range(words))


def code_line(rng: Random) -> list[Token]:
    indent = "    " * whole_number(rng, 0, 3)
    style = rng.random()
    if style < 0.12:
        return []
    if style < 0.24:
        return [(f"{indent}# {sentence(rng, 40)}", 4)]
    tokens = [(f"{indent}{pick(rng, KEYWORDS)} ", 1)]
    for _ in range(whole_number(rng, 2, 9)):
        operands = [(word(rng), 0), (f"{word(rng)}_{word(rng)}", 0), (f'"{word(rng)}"', 2), (str(rng.integers(999)), 3)]
        tokens += [pick(rng, operands), (pick(rng, OPERATORS), 0)]
    return tokens
