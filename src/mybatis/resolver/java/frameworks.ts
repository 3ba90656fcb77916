// The parent mappers and service classes that come from MyBatis-Plus, MyBatis-Flex or tk.mybatis.
import { type Framework, FRAMEWORKS, LIBRARY_MAPPERS } from "../../application/libraries";
import { gather, listOf } from "../../base/lists";
import { isInJar } from "../../base/paths";
import type { View } from "../../index/view";
import type { Class } from "./classes";
import { MARKERS } from "./jdk";
import { jdkNameOf, lineageOf, qualifiedNamesOf, type Type } from "./types";

/** A supertype that is not the project's own. */
export interface LibraryParent {
  name: string;
  typeArguments: Type[];
  framework?: Framework;
}

function frameworkOf(fullNames: string[]): Framework | undefined {
  return FRAMEWORKS.find(({ packages }) =>
    packages.some((prefix) => fullNames.some((name) => name.startsWith(prefix))),
  );
}

export function isFrameworkClass({ source, type }: Class): boolean {
  return isOfLibrary({ source, type }) && frameworkOf([type.binaryName]) !== undefined;
}

export function isOfLibrary({ source, type }: Class): boolean {
  return isInJar(source.path) || LIBRARY_MAPPERS.has(type.binaryName);
}

/** The same whether or not its jar has been read. */
export function libraryParentsOf(view: View, owner: Class, typeArguments: Type[] = []): LibraryParent[] {
  const { ancestors, libraryTypes } = lineageOf(view, owner, typeArguments);
  const read = ancestors
    .filter((each) => isOfLibrary(each))
    .map((each): LibraryParent => ({
      name: each.type.name,
      typeArguments: each.typeArguments,
      framework: frameworkOf([each.type.binaryName]),
    }));
  const unread = libraryTypes
    .filter((each) => !MARKERS.has(jdkNameOf(each)))
    .map((each) => ({
      name: each.name,
      typeArguments: each.typeArguments,
      framework: frameworkOf(qualifiedNamesOf(each)),
    }));
  return read.concat(unread);
}

/** The mapper that a library's service class calls `member`. */
export function mapperOfService(view: View, service: Type, member: string): Type[] {
  const frameworks = FRAMEWORKS.filter(({ mapperMembers }) => mapperMembers.includes(member));
  const parents = gather(frameworks.length === 0 ? [] : service.classes, (owner) =>
    libraryParentsOf(view, owner, service.typeArguments),
  );
  const holder = parents.find(({ name }) => frameworks.some(({ services }) => services.includes(name)));
  return listOf(holder?.typeArguments[0]);
}

export function isPlusWrapper(type: Type): boolean {
  const names = type.classes.length > 0 ? type.classes.map((each) => each.type.binaryName) : qualifiedNamesOf(type);
  return type.name.endsWith("Wrapper") && names.some((name) => name.startsWith("com.baomidou.mybatisplus."));
}
