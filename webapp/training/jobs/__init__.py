"""The stages of each job that makes or tests a model."""

from webapp.training.jobs.auditing import Audit
from webapp.training.jobs.freezing import Freeze, TakeFrozen
from webapp.training.jobs.importing import ImportModel, ImportText
from webapp.training.jobs.learning import Evaluate, Train

FREEZE = [Freeze]
TAKE_FROZEN = [TakeFrozen]
AUDIT = [Audit]
IMPORT_TEXT = [ImportText]
TRAIN = [Train, Evaluate]
EVALUATE = [Evaluate]
IMPORT_MODEL = [ImportModel]
