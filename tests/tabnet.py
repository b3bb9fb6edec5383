"""Small files in the layout of TabNet's exports."""

STATE = """DENGUE - Notificações registradas no Sistema de Informação de Agravos de Notificação - São Paulo
Casos Prováveis por Município de residência e Semana epidem. 1º Sintomas(s)
Período:2023
"Município de residência";"Semana 01";"Semana 02";"Semana 03";"Total"
"350950 CAMPINAS";30;40;50;120
"350960 CAMPO LIMPO PAULISTA";1;2;9;12
"354850 SANTOS";7;5;3;15
"""


def town_file(path, town, level, *, weeks=20, disease="DENGUE"):
    """One town, chosen in TabNet's form, with `level` + w cases in week w."""
    counts = {week: level + week for week in range(1, weeks + 1)}
    lines = [
        f"{disease} - Notificações registradas no Sistema de Informação de Agravos de Notificação - São Paulo",
        "Casos Prováveis por Semana epidem. 1º Sintomas(s)",
        f"Município de residência: {town}",
        "Período:2023",
        '"Semana epidem. 1º Sintomas(s)";"Casos_Prováveis"',
        *(f'"Semana {week:02}";{count}' for week, count in counts.items()),
        f'"Total";{sum(counts.values())}',
    ]
    path.write_text("\n".join(lines) + "\n", "cp1252")
    return path
