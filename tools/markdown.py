"""Pieces of a generated page."""


def generated_heading(title: str, origin: str) -> str:
    return f"# {title}\n\n<!-- Written by `make generate` from {origin}. -->\n"


def table(head: list[str], rows: list[list[str]]) -> str:
    lines = (
        [cell.replace("|", "\\|") for cell in row] for row in [head, ["---"] * len(head), *rows]
    )
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)
