# dbmopen without a library says so in its own words, and assigning to the native child status does nothing.
${^CHILD_ERROR_NATIVE} = 5;
print ${^CHILD_ERROR_NATIVE}, "\n";
@INC = ();
eval { dbmopen my %table, 'table', 0600 };
print $@;
