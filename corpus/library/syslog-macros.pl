# Sys::Syslog's macros combine priorities and facilities.
# features: packages
# requires: Sys::Syslog
use Sys::Syslog ':macros';
print join(' ', LOG_INFO, LOG_LOCAL3, LOG_NDELAY, LOG_MASK(LOG_ERR), LOG_UPTO(LOG_NOTICE)), "\n";
