@echo off
rem Runs the command line from any folder, building it first if it is missing.
rem JAVA_HOME chooses the JDK, and JAVA_OPTS adds JVM flags.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "jar=%root%cli\target\variate.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%jar%" goto run

rem The build must neither eat the command's input nor write to its output.
echo variate: building cli\target\variate.jar 1>&2
call mvn -B -q -f "%root%pom.xml" -pl cli -am "-Dmaven.test.skip=true" package <nul 1>&2
if exist "%jar%" goto run
echo variate: the build failed; it needs Maven (mvn) and JDK 17 or later 1>&2
exit /b 1

:run
"%java%" -XX:-UsePerfData %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
