"""Which sections follow the bulletin's first page, and the analyses that they need. No solver is imported for it."""

from typing import Any

from engine.project.bulletin import sections_on_offer
from engine.project.bulletin_file import Section
from engine.project.document import Project
from engine.project.surveying import watched_data
from engine.situation.adopting import follows_the_counts
from engine.store.analyses import CURVES, REGION_TRENDS, SCENARIO_BANDS, SCENARIOS, SITUATION, SUMMARY
from engine.store.analysis import Analysis


def sections_of(project: Project) -> list[Section]:
    """Those that are ticked. Until the user has chosen, those that suit the project."""
    chosen = project.bulletin.sections
    return [
        each for each in sections_on_offer(project) if (each in chosen if chosen is not None else _suits(each, project))
    ]


def _suits(section: Section, project: Project) -> bool:
    """A state's bulletin lists its regions, and a modeller's report has the model and how to repeat it."""
    if section == "regions":
        place = watched_data(project).reporting.place
        return bool(place.count or place.is_total)
    return section == "scenarios" or not follows_the_counts(project)


def analyses_behind(project: Project) -> list[Analysis[Any]]:
    """What the ticked sections always show. Any other result is shown only if it is held already."""
    sections = sections_of(project)
    needed: list[Analysis[Any]] = [SITUATION] if project.data else []
    if "regions" in sections:
        needed.append(REGION_TRENDS)
    if "model" in sections:
        needed += [CURVES, SUMMARY]
    if "scenarios" in sections:
        needed.append(SCENARIOS)
    if "scenarios" in sections and project.outlook.bands and project.fit.targets:
        needed.append(SCENARIO_BANDS)
    return needed
