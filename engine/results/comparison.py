"""One solve that covers both a project's run and its data."""

from dataclasses import replace

from engine.cancel import CancelFlag
from engine.messages import InputError, Message
from engine.project.document import Project
from engine.simulation.observations import Observed, Sampler, observed_by
from engine.simulation.problem import Problem
from engine.simulation.solution import output_times


class Comparison:
    """A project's curves beside its data, from one solve.

    A target that cannot be compared is left out with a warning: the curves are still worth seeing.
    """

    def __init__(self, project: Project, cancel: CancelFlag) -> None:
        self.problem = Problem(project)
        self.observed: list[Observed] = []
        self.warnings: list[Message] = []
        for target in project.fit.targets:
            try:
                self.observed.append(observed_by(self.problem, target))
            except InputError as error:
                self.warnings.append(error.detail)
        end = max([project.run.until, *(float(observed.probe.times.max()) for observed in self.observed)])
        self.output_times = output_times(replace(project.run, until=end))
        self.sampler = Sampler([observed.probe for observed in self.observed], self.output_times)
        self.run = self.problem.solve(self.sampler.times, cancel)
        self.modelled = self.sampler.read(self.run.values)
