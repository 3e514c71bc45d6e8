"""The stages of each job on a manuscript."""

from webapp.manuscripts.jobs.hand import LearnHand
from webapp.manuscripts.jobs.pages import ListPages, ReadPages, RenderPages
from webapp.manuscripts.jobs.sheets import ImportSheets

OPEN = [ListPages, RenderPages, ImportSheets, ReadPages]
IMPORT = [ImportSheets, ReadPages]
LEARN = [LearnHand, ReadPages]
READ = [ReadPages]
