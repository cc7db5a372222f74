# The help and the replies of the `sobrevida` command.

## cli.py

command-first-steps =
    From a file of lifetimes to a report:{"\u000A"}
    {" "}sobrevida init lifetimes.xlsx     proposes the study lifetimes.yaml{"\u000A"}
    {" "}sobrevida run lifetimes.yaml      writes results/lifetimes/report.html
command-run-examples =
    examples:{"\u000A"}
    {" "}sobrevida run my.yaml{"\u000A"}
    {" "}sobrevida run martins2009 --engine stanli{"\u000A"}
    {" "}sobrevida run my.yaml -- --dry-run        (what follows -- goes to Snakemake)
command-cores-invalid = '{ $text }' is neither a positive number nor 'all'
command-description = Survival and reliability analysis from a study file.
command-init-help = propose a study for a data file
command-init-description =
    Read a data file, guess what its columns are for, and write a commented study beside it.
    What the file does not show is a question: on a terminal it is asked at once, and otherwise in the study.
    No file is ever replaced.
command-init-data = a text file, workbook, Parquet file, or data file of R, SPSS, Stata or SAS
command-init-output = the file to write (default: DATA, ending in .yaml)
command-init-sheet = the sheet of a workbook, the data frame of an R data file, or the file in a zip archive
command-init-header-row = the row of column names, if it is not found; 0 if there is none
command-init-last-row = the table's last row, if it is not found
command-init-separator = the sign between values, if it is not found
command-init-no-input = leave every question in the study, even on a terminal
command-init-interrupted = No study was written.
command-init-decimal = the decimal mark, . or , if the file does not show it
command-init-encoding = for text that is not UTF-8, UTF-16 or Windows-1252
command-init-language = the language of the questions and of the study (default: that of the file)
command-run-help = run studies, and write their reports
command-run-description =
    Run studies, and write their reports.
    Only what is out of date is run again,{"\u000A"}so the same command also resumes a run that was stopped.
command-run-studies = a study file or a paper's name (default: the papers)
command-run-cores = cores to use (default: all)
command-run-engine = for Bayesian fits; stanli needs no compiler (default: cmdstan)
command-run-results = the folder for results (default: results)
command-run-language = English or Brazilian Portuguese, whatever each study says
command-run-verbose = show Snakemake's log of every job, in place of the progress bar
command-run-slurm = submit the jobs to a Slurm cluster
command-example-help = copy the tutorial's data, { $file }, into this folder
command-example-language = the tutorial's language (default: English)
command-schema-help = print the JSON schema of a study file, for an editor
command-example-written = Wrote { $file }. Now run:{"\u000A"}  sobrevida init { $file }
command-init-written = Wrote { $study }. Check it, and then run:{"\u000A"}  sobrevida run { $argument }
command-system-error = Error: { $path }: { $detail }.
