"""Work on whole calculations: files, comparisons, studies and reports."""
