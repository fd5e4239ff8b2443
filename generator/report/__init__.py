"""The calculation report and the results page. Both come from the recorded entries, and know no element."""
