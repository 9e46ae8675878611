# A keyword whose feature is off is an ordinary word.
# features: eval, say

eval 'say "text"';
print $@;
