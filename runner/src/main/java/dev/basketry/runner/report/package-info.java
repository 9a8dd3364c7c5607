/** The report: one page that holds its charts, its tables and all that is needed to run it again. */
