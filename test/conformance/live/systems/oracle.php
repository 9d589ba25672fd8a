<?php

/** Answers one JSON question a line. `$call` makes the call that a question describes. */
function serve(string $input, callable $call): void
{
    // A warning must not pass for an answer.
    set_error_handler(fn ($level, $message) => throw new ErrorException($message));
    $lines = fopen($input, 'r');
    while (($line = fgets($lines)) !== false) {
        $question = json_decode($line, flags: JSON_THROW_ON_ERROR);
        try {
            $outcome = ['gives' => show($call($question))];
        } catch (Throwable $error) {
            $outcome = ['throws' => (new ReflectionClass($error))->getShortName()];
        }
        echo json_encode($outcome, JSON_THROW_ON_ERROR), "\n";
    }
}

function show(mixed $result): string|array
{
    if (is_array($result)) {
        return array_map('show', $result);
    }
    return is_bool($result) || is_float($result) ? var_export($result, true) : (string) $result;
}

/** The arguments, with the name of a rounding mode at `$index` replaced by its constant in `$modes`. */
function withMode(array $args, int $index, string $modes): array
{
    return isset($args[$index]) ? array_replace($args, [$index => constant("$modes::$args[$index]")]) : $args;
}

/** Prints what reflection finds public. `$classes` maps the package's names to PHP's. */
function listMembers(array $classes, array $functions = []): void
{
    $members = [];
    foreach ($functions as $function) {
        $members[] = ['call' => $function->name, 'arity' => $function->getNumberOfParameters()];
    }
    foreach ($classes as $on => $name) {
        $class = new ReflectionClass($name);
        foreach ($class->getProperties(ReflectionProperty::IS_PUBLIC) as $property) {
            $members[] = ['on' => $on, 'call' => $property->name];
        }
        foreach ($class->getMethods(ReflectionMethod::IS_PUBLIC) as $method) {
            // The engine calls these, and programs do not.
            if (!str_starts_with($method->name, '__')) {
                $arity = $method->getNumberOfParameters();
                $members[] = ['on' => $on, 'call' => $method->name, 'isStatic' => $method->isStatic(), 'arity' => $arity];
            }
        }
    }
    echo json_encode($members, JSON_THROW_ON_ERROR);
}
