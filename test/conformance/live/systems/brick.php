<?php

require __DIR__ . '/oracle.php';
require 'Brick/Math/autoload.php';

// At the default limit, the pattern that reads numbers gives up on a long numerator.
ini_set('pcre.backtrack_limit', '1000000000');

if (in_array('--members', $argv)) {
    $names = ['BigNumber', 'BigInteger', 'BigDecimal', 'BigRational'];
    exit(listMembers(array_combine($names, array_map(fn ($name) => "Brick\\Math\\$name", $names))));
}

serve('php://stdin', function (object $question): mixed {
    $class = "Brick\\Math\\$question->on";
    $call = $question->call;
    $args = $question->args;
    if ($call === 'toScale' || $call === 'dividedBy') {
        $index = $call === 'dividedBy' && $question->on === 'BigDecimal' ? 2 : 1;
        // This version knows `HalfUp` only as `HALF_UP`.
        if (isset($args[$index])) {
            $args[$index] = strtoupper(preg_replace('/^Half/', 'Half_', $args[$index]));
        }
        $args = withMode($args, $index, Brick\Math\RoundingMode::class);
    }
    // Bytes are a string in PHP, and a list in a vector.
    if ($call === 'fromBytes') {
        $args[0] = pack('C*', ...$args[0]);
    }
    if ($call === 'modInverse') {
        $args[0] = Brick\Math\BigInteger::of($args[0]);
    }
    $result = isset($question->self) ? $class::of($question->self)->$call(...$args) : $class::$call(...$args);
    return $call === 'toBytes' ? array_values(unpack('C*', $result)) : $result;
});
