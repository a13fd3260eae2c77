@echo off
rem Starts an installed debacl. The JVM's options are in ..\conf\jvm.options.
setlocal

set "DEBACL_HOME=%~dp0.."
set "DEBACL_JAVA=java"
if defined JAVA_HOME set "DEBACL_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (dir "%DEBACL_JAVA%" >nul 2>&1) else (where java >nul 2>&1)
if errorlevel 1 (
  echo Error: No java was found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 1
)

rem The JVM refuses two collectors, so ours gives way to the user's.
set "DEBACL_COLLECTOR="
set | findstr /b /i "JAVA_OPTS= JDK_JAVA_OPTIONS= JAVA_TOOL_OPTIONS=" | findstr "+UseSerialGC +UseG1GC +UseZGC +UseShenandoahGC" >nul
if not errorlevel 1 set "DEBACL_COLLECTOR=-XX:-UseParallelGC"

set "DEBACL_VECTOR="
"%DEBACL_JAVA%" --list-modules 2>nul | findstr /b "jdk.incubator.vector" >nul
if not errorlevel 1 set "DEBACL_VECTOR=--add-modules=jdk.incubator.vector"

"%DEBACL_JAVA%" "@%DEBACL_HOME%\conf\jvm.options" %DEBACL_VECTOR% %DEBACL_COLLECTOR% %JAVA_OPTS% -cp "%DEBACL_HOME%\lib\*" org.debacl.cli.Main %*
exit /b %ERRORLEVEL%
