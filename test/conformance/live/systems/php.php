<?php

require __DIR__ . '/oracle.php';

serve('php://input', function (object $question): mixed {
    $call = $question->call;
    $args = $question->args;
    if ($call === 'round' || $call === 'bcround') {
        $args = withMode($args, $call === 'round' ? 1 : 2, RoundingMode::class);
    }
    bcscale($question->context->scale ?? 0);
    if (!isset($question->self)) {
        return $call(...$args);
    }
    $self = new BcMath\Number($question->self);
    return property_exists($self, $call) ? $self->$call : $self->$call(...$args);
});
