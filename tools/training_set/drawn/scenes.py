"""The scenes, by the names that the list of sources uses."""

from collections.abc import Callable

from nrtrace.sizes import Size

from ..seeds import Random
from . import cartoons, deep_games, flat_games, graphics, nights, screens
from .canvas import Frames

SCENES: dict[str, Callable[[Size, Random], Frames]] = {
    "walk": cartoons.walk,
    "talk": cartoons.talk,
    "action": cartoons.action,
    "painted": cartoons.painted,
    "doodle": cartoons.doodle,
    "titles": graphics.titles,
    "credits": graphics.credit_roll,
    "chart": graphics.chart,
    "platformer": flat_games.platformer,
    "shooter": flat_games.shooter,
    "strategy": flat_games.strategy,
    "puzzle": flat_games.puzzle,
    "racer": deep_games.racer,
    "flight": deep_games.flight,
    "corridor": deep_games.corridor,
    "arena": deep_games.arena,
    "page": screens.page,
    "spreadsheet": screens.spreadsheet,
    "editor": screens.editor,
    "terminal": screens.terminal,
    "slides": screens.slides,
    "desktop": screens.desktop,
    "chat": screens.chat,
    "stars": nights.stars,
    "embers": nights.embers,
    "night_road": nights.night_road,
}
