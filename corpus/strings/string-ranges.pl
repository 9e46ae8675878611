# A range of strings increments until it reaches the end or grows too long.
print join(' ', @$_), "\n" for ['x' .. 'ab'], ['08' .. '11'], ['a9' .. 'b1'], ['y' .. 'B'], ['ab' .. 'a'], ['1.9' .. '3.1'];
