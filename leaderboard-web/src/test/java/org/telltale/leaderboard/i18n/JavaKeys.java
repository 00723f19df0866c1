package org.telltale.leaderboard.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.telltale.standings.Explanation;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** The keys that Java's sources write, as the compiler's own parser finds them. */
final class JavaKeys {
    private final List<CompilationUnitTree> files = new ArrayList<>();
    private final Set<String> keys = new TreeSet<>();
    private final List<String> computed = new ArrayList<>();

    JavaKeys(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(sources));
            task.parse().forEach(files::add);
        }
        files.forEach(this::read);
    }

    Set<String> keys() {
        return keys;
    }

    /** Keys that are put together as the program runs, which no language's file could hold. */
    List<String> computed() {
        return computed;
    }

    private void read(CompilationUnitTree file) {
        for (MethodInvocationTree call : all(MethodInvocationTree.class, file)) {
            String name = call.getMethodSelect().toString();
            List<? extends ExpressionTree> arguments = call.getArguments();
            if (name.equals("Phrase.of")) {
                add(file, arguments.get(0));
                if (values(file, arguments.get(0)).findAny().isEmpty()) {
                    computed.add(call.toString());
                }
            } else if (name.matches("(working|notes)\\.note")) {
                add(file, arguments.get(0));
                add(file, arguments.get(1));
                values(file, arguments.get(2))
                        .flatMap(sum -> all(LiteralTree.class, sum).stream())
                        .forEach(this::addSum);
            } else if (name.equals("Rounding.correctedSeconds")) {
                add(file, arguments.get(1));
            }
        }
        all(NewClassTree.class, file).stream()
                .filter(made -> made.getIdentifier().toString().equals("TieBreak"))
                .forEach(made -> add(file, made.getArguments().get(0)));
        if (isOf("Scoring", file)) {
            returned(file, "method").forEach(name -> add(file, name));
        }
    }

    private void add(CompilationUnitTree file, ExpressionTree key) {
        for (ExpressionTree value : values(file, key).toList()) {
            if (value instanceof LiteralTree literal) {
                keys.add(literal.getValue().toString());
            } else if (value.getKind() == Tree.Kind.PLUS) {
                computed.add(value.toString());
            }
        }
    }

    /** The working makes a key of each side of a sum. */
    private void addSum(LiteralTree literal) {
        if (literal.getValue() instanceof String sum) {
            Working working = new Working();
            working.note("", "", sum, Collections.nCopies(sum.length(), 0).toArray());
            Explanation.Step step = working.steps().get(0);
            Stream.concat(Stream.ofNullable(step.calculationPhrase()), Stream.of(step.valuePhrase()))
                    .map(Phrase::key)
                    .forEach(keys::add);
        }
    }

    /** What an expression may come to, through its branches, constants, variables and the file's own methods. */
    private Stream<ExpressionTree> values(CompilationUnitTree file, ExpressionTree expression) {
        Stream<? extends ExpressionTree> next;
        if (expression instanceof ParenthesizedTree brackets) {
            next = Stream.of(brackets.getExpression());
        } else if (expression instanceof ConditionalExpressionTree choice) {
            next = Stream.of(choice.getTrueExpression(), choice.getFalseExpression());
        } else if (expression instanceof IdentifierTree variable) {
            next = initial(file, variable.getName());
        } else if (expression instanceof MemberSelectTree constant) {
            next = files.stream()
                    .filter(other -> isOf(constant.getExpression().toString(), other))
                    .flatMap(other -> initial(other, constant.getIdentifier()));
        } else if (expression instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof IdentifierTree method) {
            next = returned(file, method.getName().toString());
        } else {
            return expression instanceof MethodInvocationTree ? Stream.empty() : Stream.of(expression);
        }
        return next.flatMap(value -> values(file, value));
    }

    private static boolean isOf(String type, CompilationUnitTree file) {
        return Path.of(file.getSourceFile().toUri()).endsWith(type + ".java");
    }

    private static Stream<ExpressionTree> initial(Tree file, CharSequence name) {
        return all(VariableTree.class, file).stream()
                .filter(variable -> variable.getName().contentEquals(name))
                .flatMap(variable -> Stream.ofNullable(variable.getInitializer()));
    }

    private static Stream<ExpressionTree> returned(Tree file, String name) {
        return all(MethodTree.class, file).stream()
                .filter(method -> method.getName().contentEquals(name))
                .flatMap(method -> all(ReturnTree.class, method).stream())
                .map(ReturnTree::getExpression);
    }

    private static <T extends Tree> List<T> all(Class<T> kind, Tree root) {
        List<T> found = new ArrayList<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                if (kind.isInstance(tree)) {
                    found.add(kind.cast(tree));
                }
                return super.scan(tree, null);
            }
        }.scan(root, null);
        return found;
    }
}
