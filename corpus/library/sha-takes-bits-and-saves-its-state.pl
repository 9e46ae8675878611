# A SHA object can be given single bits, and be saved and restored half way.
# features: Digest::SHA
# requires: Digest::SHA
use Digest::SHA;
use Digest::MD5;
my $sha = Digest::SHA->new(256)->add('a' x 70)->add_bits('110')->add('b');
print $sha->getstate =~ s/^block:.*\n//mr;
print Digest::SHA->putstate($sha->getstate)->add_bits('01')->hexdigest, "\n";
print Digest::SHA->new(42) // 'no such size', "\n";
my $md5 = Digest::MD5->new;
$md5->context(Digest::MD5->new->add('a' x 70)->context);
print $md5->add('b')->hexdigest, "\n";
