# Time::Piece parses, formats and does arithmetic on dates.
# features: Time::Piece, gmtime, localtime
# requires: Time::Piece
# env: TZ=EST5EDT
use Time::Piece;
use Time::Seconds;
my $time = gmtime 1_000_000_000;
print join(' | ', $time, $time->ymd, $time->strftime('%j %a %b %Z'), $time->add_months(5)->date, ($time + ONE_DAY)->day), "\n";
print join(' | ', localtime(1_000_000_000)->strftime, localtime(0)->tzoffset), "\n";
for (['2024-02-30', '%F'], ['5 march 99 7:08 pm', '%d %B %y %I:%M %p'], ['12:00 +0230', '%R %z'], ['86400', '%s'], ['2023 060', '%Y %j'], ['x', '%Y'], ['2020 tail', '%Y']) {
    print eval { Time::Piece->strptime(@$_)->datetime . "\n" } // $@;
}
