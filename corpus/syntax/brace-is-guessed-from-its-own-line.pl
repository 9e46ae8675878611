# In a file, a comma on the next line does not make a brace start a hash. In a string eval it does.
print map {
    'item '
    , "$_\n"
} 1, 2;
sub last_statement { { 'key'
    => 1 } }
print scalar(() = last_statement()), "\n";
print scalar(() = eval "{ 'key'\n => 1 }"), "\n";
