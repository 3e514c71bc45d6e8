"""A kind of contract that import-linter lacks, for `make lint`."""

from importlinter import Contract, ContractCheck, output


def owner_of(module):
    """The package to which a module is private, or None if it is public."""
    parts = module.split(".")
    private = [place for place, part in enumerate(parts) if part.startswith("_")]
    return ".".join(parts[: private[-1]]) if private else None


class PrivateModules(Contract):
    """A module whose name begins with `_` is imported only from inside the package that has it."""

    def check(self, graph, verbose):
        trespasses = [
            (importer, module)
            for module in sorted(graph.modules)
            if (owner := owner_of(module))
            for importer in sorted(graph.find_modules_that_directly_import(module))
            if not f"{importer}.".startswith(f"{owner}.")
        ]
        return ContractCheck(kept=not trespasses, metadata={"trespasses": trespasses})

    def render_broken_contract(self, check):
        for importer, module in check.metadata["trespasses"]:
            output.print_error(f"{importer} imports {module}. Export it from {owner_of(module)}.")
