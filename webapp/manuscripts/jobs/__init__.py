"""The stages of each job on a manuscript."""

from webapp.manuscripts.jobs.hand import LearnHand
from webapp.manuscripts.jobs.pages import ListPages, ReadEmptyLines, ReadPages, RenderPages
from webapp.manuscripts.jobs.sheets import ImportSheets

OPEN = [ListPages, RenderPages, ImportSheets, ReadEmptyLines]
IMPORT = [ImportSheets, ReadEmptyLines]
LEARN = [LearnHand, ReadPages]
READ = [ReadPages]
