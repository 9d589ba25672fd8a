/** The Handlebars template of a reference page. */
export const REFERENCE_TEMPLATE: string = `<!-- {{mark}} Edit the spec, not this file. -->

# {{name}}
{{#if doc}}

{{prose doc}}
{{/if}}
{{#each sections}}

## {{title}}
{{#if doc}}

{{prose doc}}
{{/if}}
{{#if traits}}

{{traits}}
{{/if}}
{{> rules}}
{{#each entries}}

### {{code heading false}}
{{#if doc}}

{{prose doc}}
{{/if}}
{{#if notes}}

{{notes}}
{{/if}}
{{> rules}}
{{#if examples}}

{{codeBlock "js" examples}}
{{/if}}
{{/each}}
{{/each}}
{{#if context}}

## Context

| Name | Type | Meaning |
| --- | --- | --- |
{{#each context}}
| {{code name true}} | {{code type true}} | {{cell doc}} |
{{/each}}
{{/if}}
{{#if types}}

## Types

| Name | Values | Meaning |
| --- | --- | --- |
{{#each types}}
| {{code name true}} | {{values}} | {{cell doc}} |
{{/each}}
{{/if}}

## Errors

| Id | Class | Code | Message | Also raised for |
| --- | --- | --- | --- | --- |
{{#each errors}}
| {{cell id}} | {{code className true}} | {{cell errorCode}} | {{cell message}} | {{cell faults}} |
{{/each}}
{{#*inline "rules"}}
{{#if rules}}

| Rule | Formula |
| --- | --- |
{{#each rules}}
| {{key}}{{#if label}} {{code label true}}{{/if}} | {{code formula true}} |
{{/each}}
{{/if}}
{{/inline}}
`;
