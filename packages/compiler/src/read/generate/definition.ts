import ts from 'typescript';
import { noKey } from '../infer/cures';
import { onlySignature } from '../infer/dependencies';
import type { Dependencies } from '../infer/dependencies';
import type { Imports } from '../infer/imports';
import { symbolAt } from '../infer/symbols';
import { locationOf } from '../project/program';
import { Problem } from '../../shared/diagnostic';
import { hasModifier, isOn } from './annotations';
import type { Annotated } from './annotations';
import { copyExpression } from './expression';

/** Writes the definition that an annotation stands for, in the ordinary API. */
export class DefinitionWriter {
  readonly #file: string;
  readonly #imports: Imports;
  readonly #dependencies: Dependencies;
  readonly #checker: ts.TypeChecker;

  constructor(file: string, imports: Imports, dependencies: Dependencies) {
    this.#file = file;
    this.#imports = imports;
    this.#dependencies = dependencies;
    this.#checker = imports.exports.checker;
  }

  /** The definition, with its options. */
  write(annotated: Annotated): string {
    const { node, options } = annotated;
    const binds = this.#binds(annotated);
    return [
      ts.isClassDeclaration(node) ? this.ofClass(annotated) : this.#ofMethod(annotated, node),
      binds.length > 0 ? `.bind(${binds.join(', ')})` : '',
      options.has('eager') ? `.eager(${this.option(annotated, 'eager')?.replace(/^true$/, '')})` : '',
      isOn(annotated, 'override') ? '.override()' : '',
      isOn(annotated, 'private') ? '.private()' : '',
    ].join('');
  }

  /** One option as an expression of the generated file. */
  option({ options }: Annotated, name: string): string | undefined {
    const written = options.get(name);
    return written && copyExpression(this.#imports, this.#file, written);
  }

  /** The definition of the class itself. A module class with instance methods is a single. */
  ofClass(annotated: Annotated): string {
    const { role, owner, name } = annotated;
    const self = this.#classOf(owner);
    const signatures = this.#checker.getTypeOfSymbol(this.#symbolOf(owner)).getConstructSignatures();
    const { parameters } = onlySignature(signatures, name, owner.name as ts.Node);
    const typeOf = (_parameter: unknown, index: number): string =>
      `ConstructorParameters<typeof ${self}>[${index}]`;
    const deps = `[${this.#dependencies.of({ name, parameters, site: owner, typeOf }).join(', ')}]`;
    const form =
      role === 'viewModel'
        ? this.#imports.use('quoin/view-model', role)
        : this.#imports.helper(role === 'module' ? 'single' : role);
    const key = this.#qualified(annotated, this.option(annotated, 'as') ?? self);
    return `${form}(${self}, ${deps})${key === self ? '' : `.as(${key})`}`;
  }

  #ofMethod(annotated: Annotated, method: ts.MethodDeclaration): string {
    const { role, owner, name } = annotated;
    const self = this.#classOf(owner);
    const label = `${owner.name?.text}.${name}`;
    const signatures = this.#checker.getTypeOfSymbol(this.#symbolOf(method)).getCallSignatures();
    const signature = onlySignature(signatures, label, method.name);

    const result = this.#dependencies.shapeOf(method.type, signature.getReturnType(), method, method);
    const shape = result.kind === 'promise' ? result.of : result;
    const key = this.option(annotated, 'as') ?? this.#dependencies.key(shape, method);
    if (!key) {
      const fault = noKey(
        this.#checker,
        shape,
        method.type?.getText() ?? this.#checker.typeToString(signature.getReturnType()),
      );
      throw new Problem(
        'CANNOT_INFER',
        `Cannot infer the key of ${label}: ${fault}.`,
        locationOf(method.type ?? method.name),
      );
    }

    const isStatic = hasModifier(method, ts.ModifierFlags.Static);
    const typeOf = (_parameter: unknown, index: number): string =>
      `Parameters<typeof ${self}${isStatic ? '' : '.prototype'}.${name}>[${index}]`;
    const deps = this.#dependencies.of({
      name: label,
      parameters: signature.parameters,
      site: method,
      typeOf,
    });
    const form = this.#imports.helper(result.kind === 'promise' ? `${role}Async` : role);
    const create = isStatic
      ? `(...args) => ${self}.${name}(...args)`
      : `(module, ...args) => module.${name}(...args)`;
    return `${form}(${this.#qualified(annotated, key)}, [${[...(isStatic ? [] : [self]), ...deps].join(', ')}], ${create})`;
  }

  #binds(annotated: Annotated): string[] {
    const { node, options } = annotated;
    const written = options.get('binds');
    if (written) {
      const copy = (key: ts.Expression): string => copyExpression(this.#imports, this.#file, key);
      return ts.isArrayLiteralExpression(written) ? written.elements.map(copy) : [`...${copy(written)}`];
    }
    const clauses = ts.isClassDeclaration(node) && !options.has('as') ? (node.heritageClauses ?? []) : [];
    return clauses
      .filter(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)
      .flatMap(({ types }) => [...types])
      .flatMap((heritage) => {
        const shape = this.#dependencies.shapeOf(
          undefined,
          this.#checker.getTypeAtLocation(heritage),
          heritage.expression,
          node,
        );
        const key = shape.kind === 'key' && this.#dependencies.key(shape, node);
        return key ? this.#qualified(annotated, key) : [];
      });
  }

  #qualified(annotated: Annotated, key: string): string {
    const qualifier = this.option(annotated, 'named');
    return qualifier ? `${this.#imports.helper('named')}(${key}, ${qualifier})` : key;
  }

  #symbolOf({ name }: Annotated['node']): ts.Symbol {
    return symbolAt(this.#checker, name as ts.Node) as ts.Symbol;
  }

  #classOf(owner: ts.ClassDeclaration): string {
    return this.#imports.value(this.#symbolOf(owner), owner.name as ts.Node, owner);
  }
}
