"""Files that ship with the app."""

from pathlib import Path

FOLDER = Path(__file__).parent
EXAMPLES = FOLDER / "examples"
MODELS = FOLDER / "models"
SEASON_OF_COUNTS = FOLDER / "season" / "counts.fracepi"
SEASON_OF_BEDS = FOLDER / "season" / "beds.fracepi"
DISEASES = FOLDER / "diseases"
FIRST_EXAMPLE = EXAMPLES / "influenza_baltimore_1918.fracepi"
FORECASTS = FOLDER / "forecasts"
TRANSLATIONS = FOLDER / "translations"
HELP = FOLDER / "help"
PRACTICE_COUNTS = (HELP / "practice" / "dengue_2025_09.csv", HELP / "practice" / "dengue_2025_10.csv")
ICONS = FOLDER / "icons"
ICON = ICONS / "fracepi.svg"
STYLE_SHEET = FOLDER / "style.qss"
BRAZIL_OUTLINES = FOLDER / "maps" / "brazil.json.gz"
BRAZIL_TOWNS = FOLDER / "maps" / "brazil_municipalities.csv"
MAPS_LICENCE = FOLDER / "maps" / "LICENSE.txt"
