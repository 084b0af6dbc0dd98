"""Draws time against n as SVG, on logarithmic axes."""

import math

Curves = dict[str, list[tuple[int, int]]]

COLOURS = ("#1a7f37", "#0b62c4", "#a85d00", "#c01c28")
PANEL_WIDTH = 460
LEFT, RIGHT, TOP, BOTTOM = 60, 440, 35, 275
LEAST_N, MOST_N = 1e3, 2.5e6
LEAST_MS, MOST_MS = 30, 10_000


def x(n: float) -> int:
    return round(LEFT + (RIGHT - LEFT) * math.log(n / LEAST_N) / math.log(MOST_N / LEAST_N))


def y(ms: float) -> int:
    return round(BOTTOM - (BOTTOM - TOP) * math.log(ms / LEAST_MS) / math.log(MOST_MS / LEAST_MS))


def text(at_x: int, at_y: int, words: str, style: str = 'text-anchor="middle"') -> str:
    return f'<text x="{at_x}" y="{at_y}" {style}>{words}</text>'


def panel(title: str, curves: Curves, largest_n: int) -> list[str]:
    shapes = [text(LEFT, 20, f"{title}: CPU time against n", 'font-weight="bold"')]
    for n in (10**3, 10**4, 10**5, 10**6):
        shapes.append(f'<path d="M{x(n)} {TOP}V{BOTTOM}" stroke="#ddd"/>')
        shapes.append(text(x(n), BOTTOM + 16, f"{n:,}"))
    for ms in (30, 100, 300, 1000, 3000, 10_000):
        shapes.append(f'<path d="M{LEFT} {y(ms)}H{RIGHT}" stroke="#ddd"/>')
        shapes.append(text(LEFT - 6, y(ms) + 4, f"{ms / 1000:g} s", 'text-anchor="end"'))
    shapes.append(f'<path d="M{x(largest_n)} {TOP}V{BOTTOM}" stroke="#555" stroke-dasharray="4"/>')
    shapes.append(text(x(largest_n) + 4, BOTTOM - 6, "largest n", 'fill="#555"'))
    for row, (colour, (label, points)) in enumerate(zip(COLOURS, curves.items())):
        line = " ".join(f"{x(n)},{y(ms)}" for n, ms in points)
        shapes.append(f'<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="2"/>')
        shapes += [f'<circle cx="{x(n)}" cy="{y(ms)}" r="3" fill="{colour}"/>' for n, ms in points]
        place = (LEFT + 190 * (row % 2), BOTTOM + 38 + 18 * (row // 2))
        shapes.append(text(*place, f"● {label}", f'fill="{colour}"'))
    return shapes


def draw(panels: dict[str, Curves], largest_n: dict[str, int]) -> str:
    size = f'width="{PANEL_WIDTH * len(panels)}" height="345"'
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
    ]
    for index, (title, curves) in enumerate(panels.items()):
        lines.append(f'<g transform="translate({PANEL_WIDTH * index})">')
        lines += [*panel(title, curves, largest_n[title]), "</g>"]
    return "\n".join([*lines, "</svg>\n"])
